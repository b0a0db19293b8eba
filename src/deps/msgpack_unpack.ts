export { Unpackr } from "npm:msgpackr@2.1.4/unpack";
