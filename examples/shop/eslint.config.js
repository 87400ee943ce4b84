import casewise from "eslint-plugin-casewise";

export default [casewise.configs.base, casewise.configs.recommended];
