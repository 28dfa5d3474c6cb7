/* global byId, address, setUpTheme, Viewer */
"use strict";

{
  const viewer = new Viewer();
  const model = JSON.parse(byId("model", HTMLScriptElement).text);
  setUpTheme();
  viewer.open(model);
  address.onChange(() => viewer.open(model));
}
