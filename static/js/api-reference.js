// Starts Swagger UI, which the drf-spectacular-sidecar package serves from this host.
import { find } from "./dom.js";

const holder = find("#reference");

// Swagger UI takes its dark colours from this class.
const dark = matchMedia("(prefers-color-scheme: dark)");
const followScheme = () => document.documentElement.classList.toggle("dark-mode", dark.matches);
dark.addEventListener("change", followScheme);
followScheme();

Reflect.get(
  window,
  "SwaggerUIBundle",
)({
  domNode: holder,
  url: holder.dataset.schema,
  deepLinking: true,
  docExpansion: "none",
  defaultModelsExpandDepth: -1,
  validatorUrl: null,
  /** @param {{headers: Record<string, string>}} request */
  requestInterceptor(request) {
    request.headers["X-CSRFToken"] = find("meta[name=csrf-token]").getAttribute("content") ?? "";
    return request;
  },
});
