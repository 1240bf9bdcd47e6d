export { register } from "queryd/next";
