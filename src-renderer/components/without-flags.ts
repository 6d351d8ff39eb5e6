/** The importer's messages name the command line's flag in brackets, which means nothing in the window. */
export const withoutFlags = (message: string) => message.replace(/ \(--[a-z][a-z, -]*\)(?=[.,;: ]|$)/g, '');
