// Bytes as text that can stand in a string inside a <script>: 13 bits to two characters, a twelfth less than base64.

/** Printable ASCII, but for the space, `"`, `<` and `\`. */
const ALPHABET = "!#$%&'()*+,-./0123456789:;=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[]^_`abcdefghijklmnopqrstuvwxyz{|}~";
const BASE = ALPHABET.length;
const BITS = 13;

/** @param {Uint8Array} bytes */
export function encode(bytes) {
  const pairs = [];
  for (let bit = 0; bit < bytes.length * 8; bit += BITS) {
    const place = bit >> 3;
    const value = ((bytes[place] | (bytes[place + 1] << 8) | (bytes[place + 2] << 16)) >> (bit & 7)) & ((1 << BITS) - 1);
    pairs.push(ALPHABET[value % BASE] + ALPHABET[Math.floor(value / BASE)]);
  }
  return pairs.join("");
}

/**
 * @param {string} text
 * @param {number} length In bytes. The last pair's padding can be a whole byte, so the text does not tell.
 */
export function decode(text, length) {
  const digits = new Uint8Array(128);
  for (let digit = 0; digit < BASE; digit++) digits[ALPHABET.charCodeAt(digit)] = digit;
  const bytes = new Uint8Array(length);
  for (let place = 0, read = 0, held = 0, count = 0; place < length; place++) {
    if (count < 8) {
      held |= (digits[text.charCodeAt(read++)] + BASE * digits[text.charCodeAt(read++)]) << count;
      count += BITS;
    }
    bytes[place] = held;
    held >>= 8;
    count -= 8;
  }
  return bytes;
}
