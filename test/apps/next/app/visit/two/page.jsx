export default function Page() {
  return <h1 id="two">Page two</h1>;
}
