// The kernel. An instance either scans or renders; one module for both starts sooner than two.

export * from "./render/index";
export * from "./scan/index";
