// The twin of generator/kinds/open.py. On the page, the person who marks it is the student.
import { KINDS, mark } from "../marker/marking.js";

KINDS.open = () => mark("pending");
