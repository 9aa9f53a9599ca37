// Every library converts with these two, so that date cases compare libraries, not date parsers.

export const toDate = (text) => new Date(text);
export const toText = (date) => date.toISOString();
export const isValid = (date) => !Number.isNaN(date.getTime());
