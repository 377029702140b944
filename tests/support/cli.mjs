// Runs the command line.
import { spawnSync } from "node:child_process";
import { PROGRAM, ROOT } from "./paths.mjs";

/** Runs `puzzlescope …args` in the project's root with `input` on stdin. Gives `{ status, stdout, stderr }`. */
export function cli(args, input = "") {
  const options = { cwd: ROOT, input, encoding: "utf8", maxBuffer: Infinity };
  const { error, status, stdout, stderr } = spawnSync(PROGRAM, args, options);
  // A usage error ends the program before it reads its input.
  if (error && error.code !== "EPIPE") {
    throw new Error(`cannot run ${PROGRAM}: build it, or set PUZZLESCOPE to its path`, { cause: error });
  }
  return { status, stdout, stderr };
}
