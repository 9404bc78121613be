/** A share link's state follows this in the URL's fragment, which browsers never send to a server. */
export const LINK_PREFIX = '#denki=';
