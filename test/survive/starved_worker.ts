/** The real worker, on a machine that has no more memory to give its parser. */
import "../../workers/extract.ts";

WebAssembly.Memory.prototype.grow = () => {
  throw new RangeError("out of memory");
};
