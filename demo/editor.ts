import 'denki-savings/studio';
