/**
 * Fills code blocks with the output of commands.
 *
 * A code block with exec="COMMAND" is piped through that command. Naming this filter lets the document run any
 * command, so use it only on documents that you trust.
 */
import { exec } from "./filter";

export default exec();
