export default { cacheComponents: true, reactCompiler: true };
