// Only the middleware guards this page.
export default function Members() {
  return <h1>Members</h1>;
}
