/**
 * Promotes and removes divs by their class.
 *
 * The classes under tsfilter.remove take their divs out of the document, and with tsfilter.remove-from also
 * spans, code and sections. Those under tsfilter.promote are dropped, and a div that has nothing else left gives way to
 * its content.
 */
import { divs } from "./filter";

export default divs();
