import { isObject, isTextOrNull, parseEach } from "./guards.js";

function parseAddress(value) {
  if (!isObject(value)) return;
  const { street, city, postcode } = value;
  if (typeof street !== "string" || street.length < 1 || typeof city !== "string" || city.length < 1) return;
  if (typeof postcode !== "string" || postcode.length < 4 || postcode.length > 10) return;
  return { street, city, postcode };
}

function parseCustomer(value) {
  if (!isObject(value)) return;
  const { name, age, member } = value;
  if (typeof name !== "string" || name.length < 1 || name.length > 80) return;
  if (!Number.isInteger(age) || age < 18 || age > 130 || typeof member !== "boolean") return;
  const address = parseAddress(value.address);
  return address && { name, age, member, address };
}

function parseLine(value) {
  if (!isObject(value)) return;
  const { sku, quantity, price } = value;
  if (typeof sku !== "string" || sku.length < 3 || sku.length > 20) return;
  if (!Number.isInteger(quantity) || quantity < 1 || quantity > 999) return;
  if (typeof price !== "number" || !(price >= 0)) return;
  return { sku, quantity, price };
}

export function parseOrder(value) {
  if (!isObject(value)) return;
  const { id, status, coupon, note } = value;
  if (typeof id !== "string" || id.length < 1 || id.length > 40 || !isTextOrNull(coupon)) return;
  if (status !== "pending" && status !== "paid" && status !== "shipped" && status !== "cancelled") return;
  const customer = parseCustomer(value.customer);
  const lines = parseEach(value.lines, parseLine);
  if (!customer || !lines || lines.length < 1 || lines.length > 100) return;
  if (note === undefined) return { id, status, customer, lines, coupon };
  if (typeof note === "string" && note.length <= 500) return { id, status, customer, lines, coupon, note };
}
