export function hostPages(_, next) {
  return next();
}
