export default function Chart() {
  return <p>The chart</p>;
}
