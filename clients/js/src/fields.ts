/** The fields that the server's settings declare. Add your own to this interface to have them typed. */
export interface Fields {
  [name: string]: string | number | boolean | null | undefined;
}
