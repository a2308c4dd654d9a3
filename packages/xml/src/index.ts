export { element, type XmlAttributes, type XmlElement, type XmlNode } from "./element.ts";
export { dropForbidden } from "./escape.ts";
export type { XmlOptions } from "./options.ts";
export { XmlError, type XmlProblem } from "./problems.ts";
export { checkXml, streamXml, writeXml } from "./write.ts";
