import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../../scripts/build-packages.js';

/** Compiles each piece of code as a file beside the tests, as the strictest app would. */
export function compile(pieces, moreOptions) {
  const pathOf = (code) => join(ROOT, `test/piece-${pieces.indexOf(code)}.tsx`);
  const options = {
    strict: true,
    exactOptionalPropertyTypes: true,
    skipLibCheck: true,
    module: ts.ModuleKind.Preserve,
    jsx: ts.JsxEmit.ReactJSX,
    ...moreOptions,
  };
  const byPath = new Map(pieces.map((code) => [pathOf(code), code]));
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => byPath.get(path) ?? ts.sys.readFile(path);
  const program = ts.createProgram([...byPath.keys()], options, host);

  const fileOf = (code) => program.getSourceFile(pathOf(code));
  const errorsOf = (code) =>
    [
      ...program.getSyntacticDiagnostics(fileOf(code)),
      ...program.getSemanticDiagnostics(fileOf(code)),
    ].map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '));
  return { program, fileOf, errorsOf };
}
