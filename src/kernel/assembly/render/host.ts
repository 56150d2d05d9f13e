export declare function output(start: i32, end: i32): void;
