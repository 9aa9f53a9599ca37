type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9';

type EndsWord<Char extends string> = Char extends Digit
  ? '_'
  : Char extends Uppercase<Char>
    ? ''
    : '_';

type Spelled<
  Rest,
  Done extends string = '',
  Gap extends string = '',
> = Rest extends `${infer Char}${infer After}`
  ? Spelled<After, `${Done}${Char extends Lowercase<Char> ? '' : Gap}${Char}`, EndsWord<Char>>
  : Lowercase<Done>;

export type SnakeCase<Key> = Key extends string
  ? {} extends Record<Key, 1>
    ? Key
    : Key extends Lowercase<Key>
      ? Key
      : Spelled<Key>
  : Key;
