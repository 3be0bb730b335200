/** @type {(options: object) => void} */
const showApi = Reflect.get(window, "SwaggerUIBundle");

showApi({
  url: "/openapi.json",
  dom_id: "#api",
  deepLinking: true,
  tryItOutEnabled: true,
  defaultModelsExpandDepth: 0,
  validatorUrl: null,
});
