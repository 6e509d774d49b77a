/** Numbers the divs of class `exercise`. The options are `tsfilter.label` and `tsfilter.start`. */
import { hasClass, withOptions } from "tsfilter";

export default withOptions(
  { label: { type: "string", default: "Exercise" }, start: { type: "integer", min: 0, default: 1 } },
  ({ label, start }) => {
    let next = start;
    return {
      Div: (div) => {
        if (!hasClass(div, "exercise")) return undefined;
        div.content.unshift(pandoc.Para([pandoc.Strong(`${label} ${next++}`)]));
        return div;
      },
    };
  },
);
