/** Whether a text closes with a full stop or the like, and perhaps with quotation marks or brackets after it. */
export const hasEnd = (text: string): boolean => /\p{Sentence_Terminal}[\p{P}\s]*$/u.test(text.slice(-20));
