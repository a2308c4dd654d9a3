export { encoderId } from "./encoder-id.ts";
export { EncoderError, PictureError } from "./errors.ts";
export { withoutLocation } from "./location/without-location.ts";
export { measure, type PictureInfo } from "./measure.ts";
export { resize, type Variant } from "./resize.ts";
