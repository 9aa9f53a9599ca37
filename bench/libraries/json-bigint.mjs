import jsonBigint from 'json-bigint';

// 'preserve' is the cheapest setting, and MDN's data has keys named `constructor`.
const options = { useNativeBigInt: true, protoAction: 'preserve', constructorAction: 'preserve' };

export const parse = () => jsonBigint(options).parse;
