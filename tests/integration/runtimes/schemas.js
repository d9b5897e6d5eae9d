// The checks compile these with the installed command.

import { s } from "okshape";
import { form, jsonText } from "okshape/wire";

export const Order = s.object({ email: s.email(), lines: s.array(s.object({ qty: s.int().min(1) })) });
export const OrderForm = form(Order);
export const OrderText = jsonText(Order);
export const List = s.object({ next: s.lazy(() => List).optional() });
