const escaped = (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** For `grepInvert`, from `{ file: { reason: titles } }`. A title is given without its tags. */
export const patternsFor = (tests) =>
  Object.entries(tests).flatMap(([file, reasons]) =>
    Object.values(reasons)
      .flat()
      .map((title) => new RegExp(`${escaped(file)} (.* )?${escaped(title)}( @\\w+)*$`)),
  );
