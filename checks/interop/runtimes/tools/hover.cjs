// Prints the JSDoc that an editor shows after each `/*?*/` of entry.ts, as JSON.

const ts = require("typescript");

const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getScriptFileNames: () => ["entry.ts"],
  getScriptVersion: () => "1",
  getScriptSnapshot: (path) =>
    ts.ScriptSnapshot.fromString(ts.sys.readFile(path) ?? ""),
  getCompilationSettings: () => ({
    strict: true,
    allowImportingTsExtensions: true,
  }),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
});
const docs = [...ts.sys.readFile("entry.ts").matchAll(/\/\*\?\*\/\s*/g)].map((
  { index, 0: mark },
) =>
  ts.displayPartsToString(
    service.getQuickInfoAtPosition("entry.ts", index + mark.length)
      .documentation,
  )
);
console.log(JSON.stringify(docs));
