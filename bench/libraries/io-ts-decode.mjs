// What a program that uses io-ts calls, where io-ts.mjs tries the quicker `is` first.
export { adopt, convert as accept, convert } from './io-ts.mjs';
