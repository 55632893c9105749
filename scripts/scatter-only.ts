import type { Plugin } from 'vite';

/** The helper that wraps each of the bundle's modules, to run when it is first required. */
const WRAPPER = /\b(\w+)=\(\w,\w\)=>\(\)=>\{try\{return \w\|\|\w\(\(\w=\{exports:\{\}\}\)/;

/** Bar charts, pie charts and world calendars, which "basic" adds to a core that has scatter. */
const EXTRAS = /\w+\.register\(\[\w+\(\),\w+\(\),\w+\(\)\]\);/;

/** The fifth to ninth of the core's 16 components: images, update menus, sliders, range slider and range selector. */
const WIDGETS = /(\(\[(?:\w+\(\),){4})(?:\w+\(\),){5}((?:\w+\(\),){6}\w+\(\)\]\))/;

/**
 * Plotly publishes no bundle smaller than "basic", and its source needs Node 22. This leaves the parts that no chart
 * uses unregistered, and marks the wrappers as pure, so the bundler drops every module that only those required.
 */
export const scatterOnly: Plugin = {
  name: 'scatter-only',
  apply: 'build',
  transform: {
    filter: { id: /plotly-basic\.min\.js$/ },
    handler(code) {
      const wrap = WRAPPER.exec(code)?.[1];
      if (!wrap || !EXTRAS.test(code) || !WIDGETS.test(code))
        this.error('Plotly’s bundle has changed its form: update the patterns.');
      return code
        .replace(EXTRAS, '')
        .replace(WIDGETS, '$1$2')
        .replaceAll(`=${wrap}((`, `=/* @__PURE__ */${wrap}((`);
    },
  },
};
