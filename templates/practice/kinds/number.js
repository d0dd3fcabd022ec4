// The twin of generator/kinds/number.py.
import { askedOf, markReadings } from "../marker/bands.js";
import { KINDS } from "../marker/marking.js";
import { readNumber } from "../marker/numbers.js";

KINDS.number = (part, typed, marking) => markReadings(part, readNumber(typed, askedOf(part)), marking);
KINDS.complex = KINDS.number;
