/** Who and what a scope works for. Every record made inside the scope carries these fields. */
export interface DbContext {
  requestId?: string | undefined;
  userId?: string | undefined;
  /** A pattern such as `GET /users/:id`, or a job's name. Figures are kept for each route, so never a raw URL. */
  route?: string | undefined;
}
