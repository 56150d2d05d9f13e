// What the scan kernel asks of its host. Places are addresses in the kernel's memory.

export declare function deliver(text: i32, textEnd: i32, tokens: i32, tokensEnd: i32): void;
/** Lexes the text with one of the machine's embedded lexers and delivers the tokens. False if there is none. */
export declare function embed(lexer: i32, start: i32, end: i32, depth: i32): bool;
export declare function embedNamed(nameStart: i32, nameEnd: i32, start: i32, end: i32, depth: i32): bool;
export declare function observe(rule: i32, state: i32, start: i32, end: i32): void;
export declare function warn(code: i32, state: i32): void;
export declare function foldsAlike(one: i32, other: i32): bool;
