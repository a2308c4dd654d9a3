// Every test here starts whole processes.
export default { test: { testTimeout: 60_000 } };
