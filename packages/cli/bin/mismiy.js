#!/usr/bin/env node
import module from "node:module";

// From version 22, Node can keep compiled code between runs. This must come before the code is loaded.
module.enableCompileCache?.();
await import("../dist/main.js");
