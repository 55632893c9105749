/** The controls that the cards of all the methods share. */
export const METHOD_CHOICE = { id: 'methods', name: 'Choice of methods' };
export const METHOD_PARAMETERS = { id: 'method-parameters', name: 'Parameters of the methods' };
