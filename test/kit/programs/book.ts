import { combine, findFile, perChapter, perSourceFile, readText, relativePath } from "tsfilter";

const lookUp = perSourceFile((file) => ({
  Code: ({ text }) => pandoc.Math("InlineMath", `${relativePath(file!)}:${text}=${readText(findFile(text, file))}`),
}));

const name = perChapter((chapter) => ({ Math: () => void console.log(`CHAPTER ${chapter}`) }));

// The second filter shows that `combine` still runs it after the first.
export default combine(lookUp, { Math: (math) => void console.log(`FOUND ${math.text}`) }, name);
