/** Maps offsets in a text to lines, and counts the lines that hold code. Lines and columns start at 1. */
export class Lines {
  /** How many lines the text has. */
  readonly count: number;
  readonly #starts: number[] = [];
  readonly #isCode: number[] = [];
  #before: Int32Array | undefined;
  /** The index of the line last asked for: questions come nearly in order. */
  #last = 0;

  /** A line is code unless it is blank or begins with `commentMark`. */
  constructor(text: string, commentMark: string) {
    for (let start = 0; start < text.length;) {
      let at = start;
      let char = text.charCodeAt(at);
      while (char <= 32 && char !== 10) char = text.charCodeAt(++at);
      this.#starts.push(start);
      this.#isCode.push(char > 32 && !text.startsWith(commentMark, at) ? 1 : 0);
      start = text.indexOf("\n", at) + 1 || text.length;
    }
    this.count = this.#starts.length;
    this.#starts.push(0x3fffffff);
  }

  lineAt(offset: number): number {
    const starts = this.#starts;
    let low = this.#last;
    if (offset < starts[low] || offset >= starts[low + 1]) {
      let high = Math.max(this.count - 1, 0);
      if (offset < starts[low]) [low, high] = [0, low];
      while (low < high) {
        const middle = (low + high + 1) >> 1;
        if (starts[middle] <= offset) low = middle;
        else high = middle - 1;
      }
      this.#last = low;
    }
    return low + 1;
  }

  columnAt(offset: number): number {
    return offset - this.#starts[this.lineAt(offset) - 1] + 1;
  }

  /** Declares lines to be documentation. Call it before `codeLines`. */
  exclude(first: number, last: number): void {
    this.#isCode.fill(0, first - 1, last);
  }

  /** The last line of code from `first` to `last`, or `first`. */
  lastCodeLine(first: number, last: number): number {
    while (last > first && this.#isCode[last - 1] === 0) last--;
    return last;
  }

  codeLines(first: number, last: number): number {
    if (!this.#before) {
      this.#before = new Int32Array(this.count + 1);
      for (let i = 0; i < this.count; i++) this.#before[i + 1] = this.#before[i] + this.#isCode[i];
    }
    return this.#before[last] - this.#before[first - 1];
  }
}
