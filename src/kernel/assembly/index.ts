// The kernel. An instance scans, renders or counts; one module for all starts sooner than three.

export * from "./count";
export * from "./render/index";
export * from "./scan/index";
