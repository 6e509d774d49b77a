/**
 * Publishes Obsidian notes: callouts, wikilinks, embeds, comments, images and bases.
 *
 * The vault is tsfilter.vault, or the nearest folder above the document that holds .obsidian. Without one, only
 * callouts are converted. With tsfilter.site, images are copied to that folder and resized.
 */
import { obsidian } from "./filter";

export default obsidian();
