export const ATOM = "http://www.w3.org/2005/Atom";
export const XHTML = "http://www.w3.org/1999/xhtml";
export const HISTORY = "http://purl.org/syndication/history/1.0";
export const THREADING = "http://purl.org/syndication/thread/1.0";
export const TOMBSTONES = "http://purl.org/atompub/tombstones/1.0";
export const MEDIA = "http://search.yahoo.com/mrss/";
