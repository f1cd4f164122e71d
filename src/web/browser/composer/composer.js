// The Composer's page.

import { bindArea } from "./area.js";
import { bindChecking } from "./checking.js";
import { bindFields } from "./fields.js";
import { bindOpening } from "./opening.js";
import { bindSending } from "./sending.js";

bindFields();
bindChecking();
bindOpening();
bindSending();
await bindArea();
