/** Gives the bytes of the WebAssembly module, which the build has packed into the script. */
export default function unpackBinary(): Uint8Array;
