export { parse, stringify, TomlError } from "npm:smol-toml@1.9.1";
