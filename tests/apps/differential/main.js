// Runs each config bare and wrapped on one version of Auth.js. Usage: main.js v4|v5|core SERVER_URL APPLICATION_KEY ADMIN_KEY
import "./single-cases.js";
import "./every-config.js";
