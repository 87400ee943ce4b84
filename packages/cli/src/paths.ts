export { ancestorsOf, isWithin, kindOfPath, realPath, shownPath, withSlashes } from "@casewise/project";
