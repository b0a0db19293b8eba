// The package's main entry reads the environment to load a native addon; this one does not.
export { Packr } from "npm:msgpackr@2.1.4/pack";
